#include <stdio.h>

enum { MAX = 200 };
static double plate[MAX][MAX], next[MAX][MAX];

static void sweep(double source[MAX][MAX], double target[MAX][MAX], int n) {
    for (int i = 1; i < n - 1; i++) {
        for (int j = 1; j < n - 1; j++) {
            target[i][j] = 0.25 * (source[i - 1][j] + source[i + 1][j] + source[i][j - 1] + source[i][j + 1]);
        }
    }
}

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    for (int j = 0; j < n; j++) plate[0][j] = next[0][j] = 100;
    for (int round = 1; round <= rounds; round++) {
        sweep(plate, next, n);
        sweep(next, plate, n);
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) sum += plate[i][j];
    }
    printf("%.6f\n", sum / (n * n));
    return 0;
}
