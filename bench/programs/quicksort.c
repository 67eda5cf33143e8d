#include <stdio.h>

enum { MAX = 500000, MODULUS = 1000003 };
static int a[MAX + 1];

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

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    int seed = 1, total = 0;
    for (int round = 1; round <= rounds; round++) {
        for (int i = 1; i <= n; i++) {
            seed = (seed * 2011 + i) % MODULUS;
            a[i] = seed;
        }
        sort(1, n);
        for (int i = 1; i <= n; i++) total = (total * 31 + a[i]) % MODULUS;
    }
    printf("%d\n", total);
    return 0;
}
