#include <stdio.h>

static int choose(int n, int k) {
    return k > 0 && k < n ? choose(n - 1, k - 1) + choose(n - 1, k) : 1;
}

int main(void) {
    int n, k;
    if (scanf("%d %d", &n, &k) != 2) return 1;
    printf("%d\n", choose(n, k));
    return 0;
}
