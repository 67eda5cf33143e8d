#include <stdio.h>

static int reverse(int number) {
    int reversed = 0;
    for (; number > 0; number /= 10) reversed = reversed * 10 + number % 10;
    return reversed;
}

static int add_squares(int number) {
    int squares = 0;
    for (; number > 0; number /= 10) {
        int digit = number % 10;
        squares += digit * digit;
    }
    return squares;
}

int main(void) {
    int limit, palindromes = 0, happy = 0;
    if (scanf("%d", &limit) != 1) return 1;
    for (int i = 1; i <= limit; i++) {
        if (reverse(i) == i) palindromes++;
        int number = i;
        while (number > 4) number = add_squares(number);
        if (number == 1) happy++;
    }
    printf("%d\n%d\n", palindromes, happy);
    return 0;
}
