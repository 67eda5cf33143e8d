#include <stdio.h>

int main(void) {
    int n, x, least = 0, greatest = 0, sum = 0;
    if (scanf("%d", &n) != 1) return 1;
    for (; n > 0; n--) {
        if (scanf("%d", &x) != 1) return 1;
        if (x < least) least = x;
        if (x > greatest) greatest = x;
        sum = (sum * 31 + x) % 1000003;
    }
    printf("%d\n%d\n%d\n", least, greatest, sum);
    return 0;
}
