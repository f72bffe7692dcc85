# Prints the label and generators of each transitive group of degree 16 to 23, for LabelTableGenerator (see docs/galois.md).
# A permutation is its images, one character a point, counted from the digit 0.

SetPrintFormattingStatus("*stdout*", false);
for n in [16 .. 23] do
  for k in [1 .. NrTransitiveGroups(n)] do
    Print(n, "T", k, " ", JoinStringsWithSeparator(
      List(GeneratorsOfGroup(TransitiveGroup(n, k)), g -> List([1 .. n], i -> CharInt(47 + i ^ g))), ","), "\n");
  od;
od;
QUIT;
