package pl0.source;

import java.nio.charset.Charset;

/**
 * Reads bytes that are not UTF-8 as GBK or as Windows-1252. That they are valid GBK proves little: GBK takes almost
 * any byte after a high one as its second half, so it reads the end of <code>{ café}</code> as one rare character. So
 * each run of such pairs votes, by whether it looks more like Chinese or like accented letters in a word.
 */
final class LegacyBytes {
    private static final int NO_BREAK_SPACE = 0xA0;

    private final byte[] bytes;
    private final boolean chinese;

    LegacyBytes(byte[] bytes) {
        this.bytes = bytes;
        this.chinese = votesForChinese() > 0;
    }

    Charset charset() {
        return Charset.forName(chinese ? "GBK" : "windows-1252");
    }

    /** In GBK, a brace that a comment needs is never the second half of a character. */
    String text() {
        Charset charset = charset();
        StringBuilder text = new StringBuilder();
        int from = 0;
        boolean inComment = false;
        for (int at = 0; chinese && at < bytes.length; at += width(at)) {
            if (inComment && isPair(at) && at(at + 1) == '}' && !closesLater(at + 2)) {
                text.append(new String(bytes, from, at + 1 - from, charset));
                from = at + 1;
                inComment = false;
            }
            inComment = at(at) == '{' || (inComment && at(at) != '}');
        }
        return text.append(new String(bytes, from, bytes.length - from, charset))
                .toString();
    }

    /** Whether the next brace is a closing one. One that may be half of a character counts, and is judged in its turn. */
    private boolean closesLater(int from) {
        for (int at = from; at < bytes.length && at(at) != '{'; at += width(at)) {
            if (at(at + width(at) - 1) == '}') {
                return true;
            }
        }
        return false;
    }

    private int votesForChinese() {
        int votes = 0;
        int at = 0;
        while (at < bytes.length) {
            if (!isPair(at)) {
                votes -= at(at) >= 0x80 ? 1 : 0;
                at++;
                continue;
            }
            int pairs = 0;
            boolean looksChinese = false;
            for (; isPair(at); at += 2) {
                pairs++;
                looksChinese |= !looksWestern(at);
            }
            votes += looksChinese ? pairs : -pairs;
        }
        return votes;
    }

    /** The common Chinese characters have two high bytes, of which the first is below 0xD8. */
    private boolean looksWestern(int pair) {
        int first = at(pair);
        int second = at(pair + 1);
        if (second < 0x80 || first == NO_BREAK_SPACE || (first >= 0xD8 && second == NO_BREAK_SPACE)) {
            return true;
        }
        boolean twoLetters = first >= 0xC0 && second >= 0xC0;
        boolean afterLetter = isAsciiLetter(at(pair - 1));
        boolean beforeLetter = isAsciiLetter(at(pair + 2));
        if (first >= 0xD8) {
            return afterLetter || (twoLetters && beforeLetter);
        }
        return twoLetters && second < 0xDF && isAsciiCapital(at(pair - 1)) && isAsciiCapital(at(pair + 2));
    }

    private static boolean isAsciiLetter(int b) {
        return isAsciiCapital(b) || (b >= 'a' && b <= 'z');
    }

    private static boolean isAsciiCapital(int b) {
        return b >= 'A' && b <= 'Z';
    }

    /** Whether GBK has a character of two bytes here. */
    private boolean isPair(int at) {
        int second = at(at + 1);
        return at(at) > 0x80 && at(at) < 0xFF && second >= 0x40 && second != 0x7F && second != 0xFF;
    }

    private int width(int at) {
        return isPair(at) ? 2 : 1;
    }

    private int at(int index) {
        return index >= 0 && index < bytes.length ? bytes[index] & 0xFF : 0;
    }
}
