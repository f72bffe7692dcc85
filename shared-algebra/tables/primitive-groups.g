# Writes the table of the primitive groups of degree 5 to 53 that the descent needs. From the project's root:
#
#   gap -q shared-algebra/tables/primitive-groups.g \
#     > shared-algebra/src/main/resources/dev/noether/algebra/galois/internal/permutation/primitive-groups.txt
#
# GAP supplies the classification and the maximal subgroups. The generators are drawn here, at random.

SetPrintFormattingStatus("*stdout*", false);
SetInfoLevel(InfoPerformance, 0);
SetInfoLevel(InfoWarning, 0);
source := RandomSource(IsMersenneTwister, 2014);
largestListed := 50000;

Letters := {g, n} -> List([1 .. n], i -> CharInt(47 + i ^ g));
Joined := function(words, separator)
  if words = [] then return "-"; fi;
  return JoinStringsWithSeparator(words, separator);
end;
Written := {elements, n} -> Joined(List(elements, g -> Letters(g, n)), ",");
Lengths := {g, n} -> SortedList(CycleLengths(g, [1 .. n]));
Subdegrees := {G, n} -> SortedList(OrbitLengths(Stabilizer(G, 1), [1 .. n]));
Spans := {elements, G} -> Size(Group(elements)) = Size(G);

# The last has prime order if that can be had: its class is small, so it is soon matched in a copy of the group.
DrawGenerators := function(G)
  local count, attempt, drawn, last;
  for count in [2 .. 4] do
    for attempt in [1 .. 200] do
      drawn := List([1 .. count], i -> Random(source, G));
      last := drawn[count];
      if attempt <= 100 and last <> () then drawn[count] := last ^ (Order(last) / Factors(Order(last))[1]); fi;
      if Spans(drawn, G) then return drawn; fi;
    od;
  od;
  Error("no generators found");
end;

# Every copy of A in G up to conjugacy: an element of A with a small centraliser goes to a class representative of G.
Copies := function(A, G, n)
  local S, a, copies, class, b, first, c, H;
  S := SymmetricGroup(n);
  a := List(ConjugacyClasses(A), Representative);
  SortBy(a, g -> Product(Collected(Lengths(g, n)), pair -> pair[1] ^ pair[2] * Factorial(pair[2])));
  a := a[1];
  copies := [];
  for class in Filtered(ConjugacyClasses(G), class -> Lengths(Representative(class), n) = Lengths(a, n)) do
    b := Representative(class);
    first := RepresentativeAction(S, a, b);
    for c in Centralizer(S, b) do
      if ForAll(GeneratorsOfGroup(A), g -> g ^ (first * c) in G) then
        H := A ^ (first * c);
        if not H in copies and ForAll(copies, K -> not IsConjugate(G, H, K)) then Add(copies, H); fi;
      fi;
    od;
  od;
  return copies;
end;

# The maximal subgroups that are primitive and have the same orbits on pairs; in the largest groups a few more.
SameRank := function(G, n, all)
  local core, others, found, map;
  core := PerfectResiduum(G);
  others := Filtered(all, A -> Size(G) mod Size(A) = 0 and Size(A) mod Size(core) <> 0
                               and Subdegrees(A, n) = Subdegrees(G, n));
  if others <> [] and (Size(G) < 400000 or not IsSimpleGroup(Socle(G)) and n <> 32) then
    found := MaximalSubgroupClassReps(G);
  else
    map := NaturalHomomorphismByNormalSubgroup(G, core);
    found := List(MaximalSubgroupClassReps(Image(map)), H -> PreImage(map, H));
    Append(found, Concatenation(List(others, A -> Copies(A, G, n))));
  fi;
  found := Filtered(found, H -> IsPrimitive(H, [1 .. n]) and Subdegrees(H, n) = Subdegrees(G, n));
  SortBy(found, H -> -Size(H));
  return found;
end;

Print("# Primitive groups of degree 5 to 53 other than Sn and An, written by shared-algebra/tables/primitive-groups.g.\n",
      "# The classification: Sims 1970, Dixon and Mortimer 1988, Roney-Dougal 2005.\n",
      "# A permutation is its images, one character a point, counted from the digit 0. A row is a group that is not\n",
      "# solvable, or is maximal among the 2-transitive ones. Columns: degree, order, whether it is so maximal, generators,\n",
      "# maximal primitive subgroups with the same orbits on pairs (between slashes), and for a maximal 2-transitive group\n",
      "# of over ", largestListed, " elements one of each conjugacy class.\n");
PrintDegree := function(n)
  local all, inner, G, maximal, subgroups, classes;
  all := Filtered(List([1 .. NrPrimitiveGroups(n)], k -> PrimitiveGroup(n, k)), G -> 2 * Size(G) < Factorial(n));
  SortBy(all, G -> -Size(G));
  inner := [];
  for G in all do
    maximal := Transitivity(G, [1 .. n]) > 1 and not Size(G) in inner
               and ForAll(all, A -> Size(A) <= Size(G) or Size(Socle(A)) <> Size(Socle(G)));
    subgroups := [];
    if not IsSolvableGroup(G) then subgroups := SameRank(G, n, all); fi;
    Append(inner, List(subgroups, Size));
    classes := [];
    if maximal and Size(G) > largestListed then
      classes := List(ConjugacyClasses(G), class -> Representative(class) ^ Random(source, G));
    fi;
    if maximal or not IsSolvableGroup(G) then
      Print(n, " ", Size(G), " ", maximal, " ", Written(DrawGenerators(G), n), " ",
            Joined(List(subgroups, H -> Written(DrawGenerators(H), n)), "/"), " ", Written(classes, n), "\n");
    fi;
  od;
end;
Perform([5 .. 53], PrintDegree);
QUIT;
