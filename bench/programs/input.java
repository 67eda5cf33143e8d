import java.io.*;

class Main {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int least = 0, greatest = 0, sum = 0;
        for (int n = read(in); n > 0; n--) {
            int x = read(in);
            if (x < least) least = x;
            if (x > greatest) greatest = x;
            sum = (sum * 31 + x) % 1000003;
        }
        out.println(least);
        out.println(greatest);
        out.println(sum);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
