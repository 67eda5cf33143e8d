#include <stdio.h>

enum { MAX = 1000, MODULUS = 1000003 };
static int x[MAX + 1];
static int y[MAX + 1];
static int best[MAX + 1][MAX + 1];

static int larger(int a, int b) {
    return a > b ? a : b;
}

static int lcs(int n) {
    for (int i = 1; i <= n; i++) {
        for (int j = 1; j <= n; j++) {
            if (x[i] == y[j]) best[i][j] = best[i - 1][j - 1] + 1;
            else best[i][j] = larger(best[i - 1][j], best[i][j - 1]);
        }
    }
    return best[n][n];
}

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    int seed = 1, total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 1; i <= n; i++) {
            seed = (seed * 2011 + 12345) % MODULUS;
            x[i] = seed % 26;
            y[i] = seed / 26 % 26;
        }
        total += lcs(n);
    }
    printf("%d\n", total);
    return 0;
}
