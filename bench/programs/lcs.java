import java.io.*;

class Main {
    static final int MAX = 1000, MODULUS = 1000003;
    static final int[] x = new int[MAX + 1];
    static final int[] y = new int[MAX + 1];
    static final int[][] best = new int[MAX + 1][MAX + 1];

    static int larger(int a, int b) {
        return a > b ? a : b;
    }

    static int lcs(int n) {
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= n; j++) {
                if (x[i] == y[j]) best[i][j] = best[i - 1][j - 1] + 1;
                else best[i][j] = larger(best[i - 1][j], best[i][j - 1]);
            }
        }
        return best[n][n];
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), rounds = read(in);
        int seed = 1, total = 0;
        for (int round = 1; round <= rounds; round++) {
            for (int i = 1; i <= n; i++) {
                seed = (seed * 2011 + 12345) % MODULUS;
                x[i] = seed % 26;
                y[i] = seed / 26 % 26;
            }
            total += lcs(n);
        }
        out.println(total);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
