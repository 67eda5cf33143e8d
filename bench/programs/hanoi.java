import java.io.*;

class Main {
    static final int[] height = new int[4];
    static int moves;

    static void move(int n, int source, int target, int spare) {
        if (n > 0) {
            move(n - 1, source, spare, target);
            height[source]--;
            height[target]++;
            moves++;
            move(n - 1, spare, target, source);
        }
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int discs = read(in);
        height[1] = discs;
        move(discs, 1, 3, 2);
        out.println(moves);
        out.println(height[3]);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
