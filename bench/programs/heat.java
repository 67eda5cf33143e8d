import java.io.*;
import java.util.Locale;

class Main {
    static final int MAX = 200;
    static final double[][] plate = new double[MAX][MAX], next = new double[MAX][MAX];

    static void sweep(double[][] source, double[][] target, int n) {
        for (int i = 1; i < n - 1; i++) {
            for (int j = 1; j < n - 1; j++) {
                target[i][j] = 0.25 * (source[i - 1][j] + source[i + 1][j] + source[i][j - 1] + source[i][j + 1]);
            }
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), rounds = read(in);
        for (int j = 0; j < n; j++) plate[0][j] = next[0][j] = 100;
        for (int round = 1; round <= rounds; round++) {
            sweep(plate, next, n);
            sweep(next, plate, n);
        }
        double sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) sum += plate[i][j];
        }
        out.printf(Locale.ROOT, "%.6f%n", sum / (n * n));
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
