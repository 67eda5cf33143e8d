import java.io.*;

class Main {
    static final int MAX = 200, MODULUS = 1009;
    static final int[][] a = new int[MAX][MAX], b = new int[MAX][MAX], c = new int[MAX][MAX];

    static void multiply(int n) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int sum = 0;
                for (int k = 0; k < n; k++) sum += a[i][k] * b[k][j];
                c[i][j] = sum % MODULUS;
            }
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), rounds = read(in), trace = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = (i * i + 3 * j) % MODULUS;
                b[i][j] = (i * j * j + 7) % MODULUS;
            }
        }
        for (int round = 1; round <= rounds; round++) {
            multiply(n);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) a[i][j] = c[i][j];
                trace += c[i][i];
            }
        }
        out.println(trace);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
