// The lowest DINT less 1 wraps to the highest, and borrows. M0, M2 and M15 are 1 + 4 - 32768.
LD SM0
DSUB D0 1 D2
MOV K4M0 D4
// set 0: D0:D=-2147483648 M0=1 M2=1 M15=1
// expect 0: D2:D=2147483647 D4=-32763 SM19=1
