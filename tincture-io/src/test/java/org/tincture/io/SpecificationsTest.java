package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The corners of formats in which a reader could take one graph for another. */
class SpecificationsTest {
    private static Reading json(String text) {
        return Reading.of(text.replace('\'', '"'));
    }

    @Test
    void namesMapToNeighbors() throws InputException {
        json("{'a':['b','c'],'b':['a'],'c':[],'d':[]}").gives(InputFormat.ADJACENCY_JSON, "a b c d: a-b a-c");
        json("{'0':[1],'1':[0,2]}").gives("0 1 2: 0-1 1-2", "'2', which is not declared");
        json("{'a':{'b':{'weight':2}},'b':{'a':{}}}").gives("a b: a-b");
        json("{'a':[['b',1.5]],'b':[{'id':'c'}],'c':[]}").gives("a b c: a-b b-c");
        json("{'a':{'a':0,'b':1,'c':0},'b':{},'c':{}}").gives("a b c: a-b", "no neighbor");
        assertThat(json("{'a':['b'],'b':['a']}")
                        .with(reader -> reader.withRepeats(GraphReader.Repeats.KEEP))
                        .read()
                        .graph()
                        .edgeCount())
                .isOne();
    }

    @Test
    void otherJsonOfThatShapeIsRefused() throws InputException {
        Reading courses = json("{'ann':['art','law'],'bo':['art']}");
        courses.isRefused(0, "not among its keys", "--input-format adjacency-json");
        courses.with(reader -> reader.withFormat(InputFormat.ADJACENCY_JSON))
                .gives("ann bo art law: ann-art ann-law bo-art", "not declared");
        json("{'0':[0,1,1],'1':[1,0,0],'2':[1,0,0]}").isRefused(0, "matrix");
        json("[[0,1,1],[1,0,0],[1,0,0]]").isRefused(0, "matrix");
        json("[[1,3],[0,2],[1,3],[0,2]]").isRefused(0, "lists of neighbors");
        json("[[11,12,13,14],[12,15],[15,16]]").isRefused(0, "groups");
        json("{'edges':[['a','b','c'],['c','d']]}").isRefused(1, "third vertex, 'c'");
        json("[[0,1,7],[1,2,5],[2,3,1]]").gives("0 1 2 3: 0-1 1-2 2-3");
    }

    @Test
    void adjacencyDataAndVis() throws InputException {
        json("{'adjacency':[[{'id':0}],[{'id':5},{'id':1}],[{'id':0}]],'nodes':[{'id':5},{'id':0},{'id':1}]}")
                .gives("5 0 1: 5-0 0-1");
        json("{'nodes':[{'id':1}],'adjacency':[[],[{'id':1}]]}").isRefused(1, "one list for each");
        json("{'edges':[{'from':1,'to':2,'source':3}]}").gives("1 2: 1-2");
    }

    @Test
    void listingsOfNauty() throws InputException {
        String title = "\nGraph 1, order 3.\n";
        Reading.of(title + "  0 : 1\n    2;\n  1 : 0;\n  2 : 0;\n").gives(InputFormat.SHOWG, "0 1 2: 0-1 0-2");
        Reading.of(title + "  1 : 2;\n  2 : 1;\n  3 : ;\n").gives("1 2 3: 1-2");
        Reading.of(title + "3 2\n0 1  0 2\n").gives("0 1 2: 0-1 0-2");
        Reading.of(title + "011\n100\n100\n").gives("0 1 2: 0-1 0-2");
        Reading.of(title + "0 1 1\n1 0 0\n1 0 0\n").gives("0 1 2: 0-1 0-2");
        Reading.of(title + "  0 : 1;\n  1 : 0;\n").isRefused(2, "each of its 3");
        Reading.of(title + "3 2\n0 1\n").isRefused(2, "neither");
    }

    @Test
    void dot() throws InputException {
        Reading.of("graph { <a> + \"b\" -- -.5; 1. -- \"c\" + <d> }").gives("ab -.5 1. cd: ab--.5 1.-cd");
        Reading.of("graph { 1.2.3 -- a }").isRefused(1, "'1.2.3'", "double quotes");
        UnaryOperator<GraphReader> keep = reader -> reader.withRepeats(GraphReader.Repeats.KEEP);
        assertThat(Reading.of("strict graph { a -- b -- a }")
                        .with(keep)
                        .read()
                        .graph()
                        .edgeCount())
                .isOne();
        assertThat(Reading.of("graph { a -- b -- a }").with(keep).read().graph().edgeCount())
                .isEqualTo(2);
    }

    @Test
    void gml() throws InputException {
        Reading.of("graph [ node [ id 01 ID 9 ] node [ id +2 ] node [ id 3 ] edge [ Source 3 source 1 target 2 ] ]")
                .gives("1 2 3: 1-2");
        Reading.of("graph [ node [ id \"01\" ] node [ id 1 ] edge [ source 1 target \"01\" ] ]")
                .gives("01 1: 01-1");
    }

    @Test
    void graphmlLeavesOtherVocabulariesAlone() throws InputException {
        Reading.of(
                        "<graphml><graph><node y:id='x' id='a'/><y:node id='z'/><node id='b'/><edge y:source='b' source='a' target='b'/></graph></graphml>")
                .gives("a b: a-b");
        Reading.of("<g:graphml><g:graph><g:node g:id='a'/></g:graph></g:graphml>")
                .gives("a:");
    }

    @Test
    void pajekAndDimacs() throws InputException {
        Reading.of("*Vertices 3\n1 \"3\"\n2 \"1\"\n3 \"2\"\n*Edges\n\"3\" \"1\"\n")
                .gives("3 1 2: 3-1");
        Reading.of("p band 2 1\ne 1 2 3\n").isRefused(1, "bandwidth");
    }
}
