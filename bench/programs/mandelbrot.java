import java.io.*;

class Main {
    static final int ONE = 4096;

    static int steps(int cx, int cy, int limit) {
        int x = 0, y = 0, count = 0;
        while (count < limit && x * x + y * y <= 4 * ONE * ONE) {
            int next = (x * x - y * y) / ONE + cx;
            y = 2 * x * y / ONE + cy;
            x = next;
            count++;
        }
        return count;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int side = read(in), limit = read(in);
        int total = 0;
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                total += steps(3 * ONE * column / side - 2 * ONE, 3 * ONE * row / side - 3 * ONE / 2, limit);
            }
        }
        out.println(total);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
