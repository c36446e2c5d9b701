% Jobs of three tasks each, in order, on identical machines. Finish as early as possible.
% Propagation finds good schedules but cannot add up the machines' loads; a linear relaxation does the opposite.
int: n = 36;
int: m = 4;
array[1..n] of int: length = [2 + (i * i + 3 * i) mod 11 | i in 1..n];
array[1..n] of var 0..sum(length): start;
array[1..n, 1..m] of var 0..1: on;
var 0..sum(length): makespan;

constraint forall(i in 1..n)(sum(k in 1..m)(on[i, k]) = 1 /\ start[i] + length[i] <= makespan);
constraint forall(i in 1..n where i mod 3 != 0)(start[i] + length[i] <= start[i + 1]);
constraint forall(i, j in 1..n, k in 1..m where i < j)(
    on[i, k] = 0 \/ on[j, k] = 0 \/ start[i] + length[i] <= start[j] \/ start[j] + length[j] <= start[i]);
constraint forall(k in 1..m)(sum(i in 1..n)(length[i] * on[i, k]) <= makespan);

solve minimize makespan;
output ["makespan = \(makespan)\n"];
