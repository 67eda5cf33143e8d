#include <stdio.h>

enum { MAX = 300, MODULUS = 1000003 };
static int distance[MAX][MAX];

static void shorten(int n) {
    for (int k = 0; k < n; k++) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                int via = distance[i][k] + distance[k][j];
                if (via < distance[i][j]) distance[i][j] = via;
            }
        }
    }
}

int main(void) {
    int n, rounds, seed = 1, total = 0;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                seed = (seed * 1103 + 12345) % MODULUS;
                distance[i][j] = i == j ? 0 : 1 + seed % 1000;
            }
        }
        shorten(n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) total += distance[i][j];
        }
    }
    printf("%d\n", total);
    return 0;
}
