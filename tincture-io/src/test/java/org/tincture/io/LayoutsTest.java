package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables as spreadsheets, R, pandas, GIS programs and people write them. */
class LayoutsTest {
    static Stream<Arguments> readable() {
        return Stream.of(
                arguments("csv", "V1,V2\nn0,n1\nn0,n2\n", "n0~n1; n0~n2"),
                arguments("csv", ",i,j,sum\ni,0,1,0\nj,1,0,1\nsum,0,1,0\n", "i~j; j~sum"),
                arguments("csv", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n", "1~2; 2~3"),
                arguments(
                        "csv",
                        "\"\",\"New.York\",\"Ohio\",\"Utah\"\n\"New York\",0,1,0\n\"Ohio\",1,0,1\n\"Utah\",0,1,0\n",
                        "New York~Ohio; Ohio~Utah"),
                arguments("csv", "a,b,c\nb,a,NA\nc,a,d\nd,c,NA\n", "a~b; a~c; c~d"),
                arguments("csv", "name,nb\na,\"c(\"\"b\"\", \"\"c\"\")\"\nb,a\nc,a\nd,character(0)\n", "a~b; a~c; d"),
                arguments("csv", ",a,b\n0,0,1\n1,1,2\n2,2,0\n3,0,3\n", "0~1; 0~2; 0~3; 1~2"),
                arguments("csv", ",node,neighbors\n0,a,\"['b', 'c']\"\n1,b,['a']\n2,c,['a']\n3,d,[]\n", "a~b; a~c; d"),
                arguments("csv", "course,Alg,Bot,Chem\ns1,1,1,0\ns2,0,1,1\n", "Alg~s1; Bot~s1; Bot~s2; Chem~s2"),
                arguments("csv", ",a,b,c\na,False,True,False\nb,True,False,True\nc,False,True,False\n", "a~b; b~c"),
                arguments("csv", ",a,b,c\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", "a~b; b~c"),
                arguments("txt", "0110\n1001\n1001\n0110\n", "1~2; 1~3; 2~4; 3~4"),
                arguments("csv", ",a,b,c\nc,0,1,0\na,0,1,0\nb,1,0,1\n", "a~b; b~c"),
                arguments("csv", "Exam,a,b,c\na,,x,\nb,x,,x\nc,,x,\n", "a~b; b~c"),
                arguments("csv", "Teacher,7a,7b,7c\nMaths,x,x,\nArt,,x,x\n", "7a~Maths; 7b~Art; 7b~Maths; 7c~Art"),
                arguments("csv", ",7a,7b,Total\nMaths,2,0,2\nArt,3,1,4\nTotal,5,1,6\n", "7a~Art; 7a~Maths; 7b~Art"),
                arguments("csv", "user,item,rating\nann,1,5\nbob,2,3\ncy,1,0\n", "1~ann; 1~cy; 2~bob"),
                arguments(
                        "csv",
                        "FID,NAME,AREA,NEIGHBORS\n0,New York,3.5,\"Vermont,New Jersey\"\n1,Vermont,1.5,New York\n2,New Jersey,2,New York\n3,Hawaii,1,\n",
                        "Hawaii; New Jersey~New York; New York~Vermont"),
                arguments("csv", "id,neighbors\n1,\"2,3\"\n2,1\n3,\"1,4\"\n4,3\n", "1~2; 1~3; 3~4"),
                arguments("csv", "id,adj\n1,2 3\n2,1\n3,1 4\n4,3\n", "1~2; 1~3; 3~4"),
                arguments("csv", "a,b;c\nb,a;c\nc,a;b\n", "a~b; a~c; b~c"),
                arguments("tsv", "a\tb,c\nb\ta\nc\ta\n", "a~b; a~c"),
                arguments("txt", "a b,c\nb a\nc a,d\nd c\n", "a~b; a~c; c~d"),
                arguments(
                        "txt",
                        "New York: Vermont, New Jersey\nVermont: New York\nNew Jersey: New York\nHawaii\n",
                        "Hawaii; New Jersey~New York; New York~Vermont"),
                arguments(
                        "txt",
                        "Utah: New Mexico, Arizona\nOhio: Indiana\n",
                        "Arizona~Utah; Indiana~Ohio; New Mexico~Utah"),
                arguments("txt", "a:b,c\nb:a\nc:a\n", "a~b; a~c"),
                arguments("txt", "a: b, c\nb: a c\nc: a, b\n", "a~b; a~c; b~c"),
                arguments("txt", "a -> b, c\nb -> c\n", "a~b; a~c; b~c"),
                arguments(
                        "txt",
                        "New York -> Boston\nBoston -> Los Angeles\nNew York -> Albany\n",
                        "Albany~New York; Boston~Los Angeles; Boston~New York"),
                arguments("txt", "a -> b 3\nb -> c 4\n", "a~b; b~c"),
                arguments("txt", "{0: [1, 2],\n 1: [0],\n 2: [0]}\n", "0~1; 0~2"),
                arguments("txt", "graph = {\n  'A': ['B', 'C'],\n  'B': ['A'],\n  'C': ['A'],\n}\n", "A~B; A~C"),
                arguments("txt", "| from | to |\n|---|---|\n| a | b |\n| b | c |\n", "a~b; b~c"),
                arguments(
                        "csv",
                        "Date,HomeTeam,AwayTeam,FTHG,FTAG,FTR\n2020-01-01,Ajax,PSV,1,0,H\n2020-01-08,PSV,AZ,2,2,D\n2020-01-09,AZ,Ajax,0,1,A\n",
                        "AZ~Ajax; AZ~PSV; Ajax~PSV"),
                arguments("txt", "Ajax vs PSV\nPSV vs AZ\n", "AZ~PSV; Ajax~PSV"),
                arguments(
                        "csv",
                        "student,exam1,exam2,exam3\ns1,Alg,Bot,Chem\ns2,Bot,Drama,\n",
                        "Alg~Bot; Alg~Chem; Bot~Chem; Bot~Drama"),
                arguments("csv", "person1,person2,person3\na,b,c\nb,d,e\n", "a~b; a~c; b~c; b~d; b~e; d~e"),
                arguments("csv", "node,neighbor1,neighbor2\na,b,c\nb,c,\n", "a~b; a~c; b~c"),
                arguments("txt", "1 2 1 1200000\n2 3 1 1200001\n3 1 2 1200005\n", "1~2; 1~3; 2~3"),
                arguments("txt", "1 2 50\n1 3\n2 3 70\n1 4 100\n", "1~2; 1~3; 1~4; 2~3"),
                arguments("txt", "1 2 3\n2 3 1\n1 3 2\n", "1~2; 1~3; 2~3"),
                arguments("txt", "1 2 3\n2 1\n3 1 4\n4 3\n", "1~2; 1~3; 3~4"),
                arguments("txt", "a b c\nb c\nc d\nd\n", "a~b; a~c; b~c; c~d"),
                arguments("csv", "region,n1,n2\na,b,c\nb,a,\nc,a,\n", "a~b; a~c"),
                arguments("txt", "# a\nb 0.5\nc 1.5\n# b\nc 2\n", "a~b; a~c; b~c"),
                arguments("csv", ",a,b\n,b,c\n,c,d\n", "a~b; b~c; c~d"),
                arguments(
                        "txt",
                        "http://a.org http://b.org\nhttp://b.org http://c.org\n",
                        "http://a.org~http://b.org; http://b.org~http://c.org"),
                arguments(
                        "csv",
                        "Alien: Covenant,Ann\nStar Wars: Hope,Bob\nUp,Ann\n",
                        "Alien: Covenant~Ann; Ann~Up; Bob~Star Wars: Hope"),
                arguments(
                        "csv",
                        "\"Smith, John\",\"Doe, Jane\"\n\"Doe, Jane\",\"Poe, Al\"\n",
                        "Doe, Jane~Poe, Al; Doe, Jane~Smith, John"),
                arguments(
                        "csv",
                        "source,target\nParis (France),Rome (Italy)\nRome (Italy),:)\n",
                        ":)~Rome (Italy); Paris (France)~Rome (Italy)"),
                arguments("csv", "a,b,{}\nb,c,{'w': 1, 'k': 'x'}\n", "a~b; b~c"),
                arguments("gwt", "4\n1 2 0.5\n2 1 0.5\n2 3 1\n3 2 1\n", "1~2; 2~3; 4"),
                arguments("txt", "0 5 x ID\n1 2 1\n2 1 1\n", "1~2; 3; 4; 5"),
                arguments("csv", "a,b,friend\nb,c,foe\nc,a\n", "a~b; a~c; b~c"));
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                arguments(",7a,7b,7c\nMaths,n/a,1,0\nArt,0,1,1\nMusic,1,0,2\n", "resembles a matrix"),
                arguments("7c,7b,7a,\n0,1,2,Maths\n1,1,0,Art\n2,0,1,Music\n", "resembles a matrix"),
                arguments("0\n1 0\n0 1 0\n1 0 1 0\n", "more numbers"),
                arguments("Teacher,7a,7b\nMaths,2,1\nArt,3,1\n", "--input-format matrix"),
                arguments("name,x,y\na,0,1\nb,2,0\nc,1,1\n", "unclear"),
                arguments("city,lat,lon\na,0.5,1.2\nb,2.1,0.3\nc,1.4,1.9\n", "unclear"),
                arguments("a: b(3) c(4)\nb: a(3)\nc: a(4)\n", "no bare name"),
                arguments("a -> b -> c\nb -> d\n", "more names"),
                arguments("{0: [1, 2], 1: [0], 2: [0]}\n", "no bare name"),
                arguments("0: {1: {}, 2: {}}\n1: {0: {}}\n2: {0: {}}\n", "no bare name"),
                arguments("a:\n  - b\n  - c\nb:\n  - c\n", "bullets"),
                arguments("(1, 2)\n(2, 3)\n", "bracket"),
                arguments("student,courses\ns1,\"Alg, Bot\"\ns2,\"Bot, Chem, Drama\"\ns3,Alg\n", "--groups 1,2"),
                arguments("a,b,c\nb,c,d\na,d,e\n", "--input-format groups"),
                arguments("1 2 3 4\n2 4 5 6\n1 3 5 7\n", "--input-format groups"),
                arguments("0 1 2\n1\n2\n", "--input-format adjlist"),
                arguments("0.5 0.25\n0.1 0.9\n0.3 0.2\n", "fractions"),
                arguments("1 Alice\n2 Bob\n3 Carol\n", "labels"),
                arguments("1 2\n2 3\n\nid name\n1 Ann\n2 Bob\n3 Cy\n", "second table"),
                arguments("#nx\n# GMT Mon\n# \na 2\nb {}\nc {}\nb 0\nc 0\n", "no bare name"),
                arguments("#java #jvm\n#jvm kotlin\nkotlin #java\n", "quotes"),
                arguments("1 2 2 3 3 4\n", "more numbers"),
                arguments("lesson,teacher,room\nL1,T1,R1\nL2,T1,R2\n", "--groups"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void everyCellIsAccountedFor(String extension, String text, String graph) throws InputException {
        assertThat(EdgeSet.of(Reading.of("t." + extension, text).read().graph()))
                .isEqualTo(EdgeSet.parse(graph));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void theRestIsRefused(String text, String cause) {
        assertThatThrownBy(Reading.of(text)::read)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.diagnostic().text(Reading.FLAGS))
                                .contains(cause));
    }
}
