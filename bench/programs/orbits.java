import java.io.*;
import java.util.Locale;

class Main {
    static final int MAX = 16;
    static final double DT = 0.001;
    static final double[] x = new double[MAX], y = new double[MAX], vx = new double[MAX], vy = new double[MAX];
    static final double[] mass = new double[MAX];

    static void advance(int n) {
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                double dx = x[i] - x[j], dy = y[i] - y[j];
                double square = dx * dx + dy * dy;
                double pull = DT / (square * Math.sqrt(square));
                vx[i] -= dx * mass[j] * pull;
                vy[i] -= dy * mass[j] * pull;
                vx[j] += dx * mass[i] * pull;
                vy[j] += dy * mass[i] * pull;
            }
        }
        for (int i = 0; i < n; i++) {
            x[i] += DT * vx[i];
            y[i] += DT * vy[i];
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), steps = read(in);
        mass[0] = 1;
        for (int i = 1; i < n; i++) {
            mass[i] = 1e-6;
            x[i] = i;
            vy[i] = 1 / Math.sqrt(x[i]);
        }
        for (int step = 1; step <= steps; step++) advance(n);
        out.printf(Locale.ROOT, "%.4f%n%.4f%n", x[n - 1], y[n - 1]);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
