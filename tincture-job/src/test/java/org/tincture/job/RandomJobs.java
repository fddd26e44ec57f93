package org.tincture.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tincture.Bounds;
import org.tincture.Rule;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Type;

/** Jobs with any keys and values. It goes by each key's type, so that a new key is drawn without a word here. */
final class RandomJobs {
    private static final List<String> TEXTS = List.of(
            "pot",
            "Zoë 北",
            "say \"hi\"\\",
            "a,b",
            "from,to",
            "x=y@z",
            "=1+1",
            "\t",
            ";",
            "\u0007\n",
            "😀",
            "1",
            "2",
            "17",
            "min",
            "0.25",
            "1e-7",
            "12345.678",
            "-9223372036854775808",
            "3/10",
            "Shift_JIS",
            "2024",
            "2:1");
    private static final List<String> BOUNDS = List.of("5", "8..10", "..20", "3..", "10,8,..6", "-0.50..1", "+-3");

    private final Random random;

    RandomJobs(long seed) {
        random = new Random(seed);
    }

    Description next() {
        Description job = Description.of(any(List.of(Question.values()))).withRelease(any(List.of("", "0.4.0")));
        for (Key<?> key : job.question().keys()) {
            job = random.nextInt(4) == 0 ? with(job, key) : job;
        }
        return job;
    }

    @SuppressWarnings("unchecked")
    private <T> Description with(Description job, Key<T> key) {
        return job.with(key, (T) value(key.type()));
    }

    private Object value(Type<?> type) {
        if (type instanceof Type.ListOf<?> list) {
            return Stream.generate(() -> value(list.item()))
                    .limit(1 + random.nextInt(3))
                    .toList();
        } else if (type instanceof Type.Parsed<?> parsed) {
            return accepted(
                    () -> parsed.parse(any(parsed.choices().isEmpty() ? TEXTS : List.copyOf(parsed.choices()))));
        }
        return type instanceof Type.Switch
                ? random.nextBoolean()
                : type.equals(Input.TYPE) ? input() : accepted(this::rule);
    }

    private Input input() {
        boolean isEmbedded = random.nextBoolean();
        return new Input(
                any(TEXTS),
                content(isEmbedded),
                random.nextInt(4) == 0 ? Map.of("dbf", content(isEmbedded)) : Map.of());
    }

    private Input.Content content(boolean isEmbedded) {
        byte[] noise = new byte[32];
        random.nextBytes(noise);
        byte[] bytes = any(List.of(noise, new byte[0], ("\ufeff" + any(TEXTS) + "\r\n").getBytes(UTF_8)));
        return new Input.Content(any(List.of("", HexFormat.of().formatHex(noise))), isEmbedded ? bytes : null);
    }

    private Rule rule() {
        Rule.Kind kind = any(List.of(Rule.Kind.values()));
        Rule plain = Rule.of(
                kind,
                Stream.generate(() -> any(TEXTS)).limit(count(kind.columns())).toList(),
                count(kind.value()) == 0 ? null : any(TEXTS),
                kind.takesBounds() ? Bounds.parse(any(BOUNDS)) : null);
        Rule rule = kind.canBeWish() && random.nextBoolean() ? plain.asWish(1 + random.nextInt(2)) : plain;
        return random.nextInt(3) == 0 ? rule.per(any(TEXTS), List.of(List.of(1, 3), List.of(2))) : rule;
    }

    private int count(Rule.Arity arity) {
        return switch (arity) {
            case NONE -> 0;
            case OPTIONAL -> random.nextInt(2);
            case ONE -> 1;
            case SEVERAL -> 1 + random.nextInt(3);
        };
    }

    private static Object accepted(Supplier<Object> attempt) {
        for (int tries = 0; ; tries++) {
            try {
                return attempt.get();
            } catch (IllegalArgumentException unfit) {
                if (tries == 1000) {
                    throw new AssertionError("no text here is a value of this type", unfit);
                }
            }
        }
    }

    private <T> T any(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
