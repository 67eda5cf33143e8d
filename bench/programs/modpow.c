#include <stdio.h>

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

int main(void) {
    int limit, bases;
    if (scanf("%d %d", &limit, &bases) != 2) return 1;
    int passed = 0;
    for (int n = 3; n <= limit; n++) {
        for (int base = 2; base <= bases; base++) {
            if (power(base, n - 1, n) == 1) passed++;
        }
    }
    printf("%d\n", passed);
    return 0;
}
