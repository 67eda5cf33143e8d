import java.io.*;

class Main {
    static final int ONE = 4096;

    static int iterate(int cx, int cy, int limit) {
        int x = 0, y = 0, steps = 0;
        for (; steps < limit; steps++) {
            int xx = x * x / ONE, yy = y * y / ONE;
            if (xx + yy > 4 * ONE) break;
            y = 2 * x * y / ONE + cy;
            x = xx - yy + cx;
        }
        return steps;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int side = read(in), limit = read(in), inside = 0, total = 0;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int steps = iterate(3 * ONE * column / side - 2 * ONE, 3 * ONE * row / side - 3 * ONE / 2, limit);
                if (steps == limit) inside++;
                total += steps;
            }
        }
        out.println(inside);
        out.println(total);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
