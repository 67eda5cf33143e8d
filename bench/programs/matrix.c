#include <stdio.h>

enum { MAX = 200, MODULUS = 1009 };
static int a[MAX][MAX], b[MAX][MAX], c[MAX][MAX];

static void multiply(int n) {
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            int sum = 0;
            for (int k = 0; k < n; k++) sum += a[i][k] * b[k][j];
            c[i][j] = sum % MODULUS;
        }
    }
}

int main(void) {
    int n, rounds, trace = 0;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
            a[i][j] = (i * i + 3 * j) % MODULUS;
            b[i][j] = (i * j * j + 7) % MODULUS;
        }
    }
    for (int round = 1; round <= rounds; round++) {
        multiply(n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) a[i][j] = c[i][j];
            trace += c[i][i];
        }
    }
    printf("%d\n", trace);
    return 0;
}
