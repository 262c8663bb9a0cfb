package org.ajusta.document;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.Locale;

/** Java's line breaks, less those after an apostrophe, which would split « l’appel » and “month’s”. */
final class LineBreaks implements FSTextBreaker {
    private final BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    private String text = "";

    @Override
    public void setText(String newText) {
        text = newText;
        breaks.setText(newText);
    }

    @Override
    public int next() {
        int place = breaks.next();
        while (place > 0 && place < text.length() && text.charAt(place - 1) == '’') {
            place = breaks.next();
        }
        return place;
    }
}
