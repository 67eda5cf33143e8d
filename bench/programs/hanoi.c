#include <stdio.h>

static int height[4];
static int moves;

static void move(int n, int source, int target, int spare) {
    if (n > 0) {
        move(n - 1, source, spare, target);
        height[source]--;
        height[target]++;
        moves++;
        move(n - 1, spare, target, source);
    }
}

int main(void) {
    int discs;
    if (scanf("%d", &discs) != 1) return 1;
    height[1] = discs;
    move(discs, 1, 3, 2);
    printf("%d\n", moves);
    printf("%d\n", height[3]);
    return 0;
}
