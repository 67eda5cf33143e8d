import java.io.*;

class Main {
    static int reverse(int number) {
        int reversed = 0;
        for (; number > 0; number /= 10) reversed = reversed * 10 + number % 10;
        return reversed;
    }

    static int addSquares(int number) {
        int squares = 0;
        for (; number > 0; number /= 10) {
            int digit = number % 10;
            squares += digit * digit;
        }
        return squares;
    }

    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 1 << 16));
        int limit = read(in), palindromes = 0, happy = 0;
        for (int i = 1; i <= limit; i++) {
            if (reverse(i) == i) palindromes++;
            int number = i;
            while (number > 4) number = addSquares(number);
            if (number == 1) happy++;
        }
        out.println(palindromes);
        out.println(happy);
        out.flush();
    }

    static int read(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
