package org.relplan.datafile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.relplan.value.Unit;
import org.relplan.value.Units;

/** Reads units as headers and cells spell them, which is more freely than scripts do. */
final class UnitText {
    /** In another case these are other units: megavolts, millinewtons, years, thousands and so on. */
    private static final Set<String> CASE_MATTERS = Set.of("MV", "Mv", "MA", "Ms", "mN", "mn", "mPa", "mHz", "a", "n");

    private static final int LONGEST = 40;

    private UnitText() {}

    /** A built-in unit, a rate such as {@code 1/h}, a percentage or a unit in quotes. */
    static Optional<Unit> known(String text) {
        if (text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")) {
            return Optional.of(Unit.quoted(
                    text.substring(1, text.length() - 1).replace("\\\"", "\"").replace("\\\\", "\\")));
        } else if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        } else if (text.equals("%") || text.equalsIgnoreCase("percent")) {
            return Optional.of(Unit.PERCENT);
        }
        for (String per : List.of("per ", "1/", "/")) {
            if (text.regionMatches(true, 0, per, 0, per.length())) {
                return known(text.substring(per.length()).strip())
                        .filter(unit -> !unit.isPlain() && !unit.isOffset())
                        .map(Unit::reciprocal);
            }
        }
        return builtIn(text);
    }

    private static Optional<Unit> builtIn(String text) {
        Optional<Unit> exact = Units.named(text);
        if (exact.isPresent() || CASE_MATTERS.contains(text)) {
            return exact;
        }
        String loose = withoutDegrees(text.toLowerCase(Locale.ROOT));
        for (String name : Units.names()) {
            if (name.equalsIgnoreCase(loose)) {
                return Units.named(name);
            }
        }
        return Optional.empty();
    }

    /** Takes the many ways to write a degree off a temperature, and the point off an abbreviation. */
    private static String withoutDegrees(String text) {
        String bare = text.replace("\u2103", "c").replace("\u2109", "f").replace("centigrade", "c");
        for (String degree : List.of("degrees", "degree", "deg.", "deg", "grad", "°", "º", "˚", "o")) {
            if (bare.startsWith(degree)) {
                String scale = bare.substring(degree.length())
                        .replace('_', ' ')
                        .replace('-', ' ')
                        .strip();
                if (List.of("c", "f", "k", "celsius", "fahrenheit", "kelvin").contains(scale)) {
                    return scale;
                }
            }
        }
        return bare.endsWith(".") ? bare.substring(0, bare.length() - 1) : bare;
    }

    /** The unit that text stands for where only a unit can stand. One that is not built in is its own dimension. */
    static @Nullable Unit any(String text) {
        String bare = unbracketed(text);
        return meansNone(bare) ? null : known(bare).orElseGet(() -> Unit.quoted(bare));
    }

    static String unbracketed(String text) {
        boolean bracketed =
                (text.startsWith("(") && text.endsWith(")")) || (text.startsWith("[") && text.endsWith("]"));
        return bracketed ? text.substring(1, text.length() - 1).strip() : text;
    }

    static boolean meansNone(String text) {
        return List.of("", "-", "--", "–", "—", "1", "#").contains(text);
    }

    /** Whether text is in brackets or is a ratio such as kV/mm. */
    static boolean looksLikeUnit(String text) {
        return !unbracketed(text).equals(text)
                || (text.indexOf('/') > 0 && Character.isLetter(text.charAt(0)) && !NumberScanner.meansEmpty(text));
    }
}
