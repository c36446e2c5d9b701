% A bakery's night. Each batch is mixed, left to rise and baked. There is one mixer, and the batches share the oven's
% shelves. Dough spoils if it waits too long after rising. Finish as early as possible. Times are in minutes.
include "cumulative.mzn";
include "disjunctive.mzn";

enum BATCH;
array[BATCH] of int: mixing;
array[BATCH] of int: rising;
array[BATCH] of int: baking;
array[BATCH] of int: shelves;
int: oven_shelves;
int: longest_wait;

int: horizon = sum(mixing) + sum(rising) + sum(baking);
array[BATCH] of var 0..horizon: mix;
array[BATCH] of var 0..horizon: bake;
var 0..horizon: finish = max(b in BATCH)(bake[b] + baking[b]);

constraint disjunctive(mix, mixing);
constraint cumulative(bake, baking, shelves, oven_shelves);
constraint forall(b in BATCH)(bake[b] - (mix[b] + mixing[b] + rising[b]) in 0..longest_wait);

solve minimize finish;

output [show(b) ++ ": mix at \(mix[b]), bake at \(bake[b])\n" | b in BATCH] ++ ["finish = \(finish)\n"];
