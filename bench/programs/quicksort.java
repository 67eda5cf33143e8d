import java.io.*;

class Main {
    static final int MAX = 500000, MODULUS = 1000003;
    static final int[] a = new int[MAX + 1];

    static void swap(int i, int j) {
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }

    static void sort(int low, int high) {
        int i = low, j = high, pivot = a[(low + high) / 2];
        while (i <= j) {
            while (a[i] < pivot) i++;
            while (a[j] > pivot) j--;
            if (i <= j) swap(i++, j--);
        }
        if (low < j) sort(low, j);
        if (i < high) sort(i, high);
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int n = read(in), rounds = read(in);
        int seed = 1, total = 0;
        for (int round = 1; round <= rounds; round++) {
            for (int i = 1; i <= n; i++) {
                seed = (seed * 2011 + i) % MODULUS;
                a[i] = seed;
            }
            sort(1, n);
            for (int i = 1; i <= n; i++) total = (total * 31 + a[i]) % MODULUS;
        }
        out.println(total);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
