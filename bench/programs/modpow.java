import java.io.*;

class Main {
    static int times(int a, int b, int m) {
        return a * b % m;
    }

    static int power(int base, int exponent, int m) {
        int product = 1;
        while (exponent > 0) {
            if ((exponent & 1) != 0) product = times(product, base, m);
            base = times(base, base, m);
            exponent /= 2;
        }
        return product;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int limit = read(in), bases = read(in);
        int passed = 0;
        for (int n = 3; n <= limit; n++) {
            for (int base = 2; base <= bases; base++) {
                if (power(base, n - 1, n) == 1) passed++;
            }
        }
        out.println(passed);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
