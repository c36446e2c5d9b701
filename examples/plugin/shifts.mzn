include "spread_at_most.mzn";
array[1..3] of var 0..20: hours;
var 0..20: gap;
constraint sum(hours) = 31 /\ hours[1] <= 8 /\ hours[2] <= hours[3];
constraint spread_at_most(hours, gap);
solve minimize gap;
output ["\(hours), gap \(gap)"];
