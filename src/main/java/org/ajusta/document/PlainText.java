package org.ajusta.document;

import java.util.regex.Pattern;

/** Keeps anybody's words from meaning something to the file that carries them. */
final class PlainText {
    /** Spreadsheets skip blanks before a formula, and some take its full-width and small signs too. */
    private static final Pattern FORMULA_START = Pattern.compile("[\\t\\r]|[\\p{Z}\\p{Cc}\\p{Cf}]*+[=+\\-@＝＋－＠﹦﹢﹣﹫]");

    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");

    private PlainText() {}

    static boolean looksLikeFormula(String text) {
        return FORMULA_START.matcher(text).lookingAt();
    }

    /** Replaces the characters that XML cannot hold. */
    static String printable(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
