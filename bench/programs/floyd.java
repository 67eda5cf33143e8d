import java.io.*;

class Main {
    static final int MAX = 300, MODULUS = 1000003;
    static final int[][] distance = new int[MAX][MAX];

    static void shorten(int n) {
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    int via = distance[i][k] + distance[k][j];
                    if (via < distance[i][j]) distance[i][j] = via;
                }
            }
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), rounds = read(in), seed = 1, total = 0;
        for (int round = 1; round <= rounds; round++) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    seed = (seed * 1103 + 12345) % MODULUS;
                    distance[i][j] = i == j ? 0 : 1 + seed % 1000;
                }
            }
            shorten(n);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) total += distance[i][j];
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
