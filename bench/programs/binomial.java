import java.io.*;

class Main {
    static int choose(int n, int k) {
        return k > 0 && k < n ? choose(n - 1, k - 1) + choose(n - 1, k) : 1;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), k = read(in);
        out.println(choose(n, k));
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
