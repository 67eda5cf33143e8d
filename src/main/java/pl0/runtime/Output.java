package pl0.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** A program's buffered output, in UTF-8. One thread writes; any other may call {@link #flushFinishedLines}. */
public class Output {
    private static final int LONGEST_NUMBER = " -9223372036854775808".length();

    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 15];
    private int length;
    boolean afterNumber;

    /** Where the last finished line ends. Publishing it lazily spares the writer a lock for each line. */
    private final AtomicInteger finished = new AtomicInteger();

    private int sent;
    private boolean abandoned;

    /** Those of the next number that is printed with decimals. */
    int decimals;

    public Output(OutputStream stream) {
        this.stream = stream;
    }

    public void write(long number) {
        if (length > buffer.length - LONGEST_NUMBER) {
            flush();
        }
        if (afterNumber) {
            buffer[length++] = ' ';
        }
        if (number < 0) {
            buffer[length++] = '-';
        }
        // The digits come from the negative, because the smallest number has no positive.
        long rest = number < 0 ? number : -number;
        int digits = 1;
        for (long power = -10; digits < 19 && rest <= power; power *= 10) {
            digits++;
        }
        for (int at = length + digits - 1; at >= length; at--) {
            long shorter = rest / 10;
            buffer[at] = (byte) ('0' + shorter * 10 - rest);
            rest = shorter;
        }
        length += digits;
        afterNumber = true;
    }

    /** An integer as it is printed. */
    String text(long number) {
        return String.valueOf(number);
    }

    public void write(String text) {
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            put(b);
        }
    }

    /** Prints an item that is text already. A number after a number gets a space before it, if it may have one. */
    void writeItem(String text, boolean isNumber, boolean spaced) {
        if (afterNumber && isNumber && spaced) {
            put((byte) ' ');
        }
        write(text);
        afterNumber |= isNumber;
    }

    public void endLine() {
        put((byte) '\n');
        finished.lazySet(length);
    }

    final void put(byte b) {
        if (length == buffer.length) {
            flush();
        }
        buffer[length++] = b;
        afterNumber = false;
    }

    public synchronized void flush() {
        send(length);
        length = 0;
        sent = 0;
        finished.set(0);
    }

    /** Shows what a program has printed while it is busy, or stuck in an endless loop. */
    synchronized void flushFinishedLines() {
        send(finished.get());
    }

    /** The stream's owner has stopped waiting: nothing more reaches the stream, and the next flush ends the program. */
    synchronized void abandon() {
        abandoned = true;
    }

    private void send(int end) {
        try {
            if (abandoned) {
                throw new IOException("the run was interrupted");
            }
            if (end > sent) {
                stream.write(buffer, sent, end - sent);
                sent = end;
                stream.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
