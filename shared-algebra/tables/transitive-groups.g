# Writes the table of the transitive groups of degree 1 to 15. From the project's root:
#
#   gap -q shared-algebra/tables/transitive-groups.g \
#     > shared-algebra/src/main/resources/dev/noether/algebra/group/internal/transitive-groups.txt
#
# GAP supplies the classification and the maximal subgroups. The generators are drawn here, at random.
# The table of invariants depends on this one: run InvariantTableGenerator afterwards (see docs/galois.md).

SetPrintFormattingStatus("*stdout*", false);
SetInfoLevel(InfoPerformance, 0);
SetInfoLevel(InfoWarning, 0);
source := RandomSource(IsMersenneTwister, 1882);

familiarNames := rec(
  4T2 := "V4", 5T3 := "F20", 6T12 := "PSL(2,5)", 6T14 := "PGL(2,5)", 7T3 := "F21", 7T4 := "F42", 7T5 := "PSL(3,2)",
  8T5 := "Q8", 8T7 := "OD16", 8T8 := "SD16",
  8T25 := "AGL(1,8)", 8T37 := "PSL(2,7)", 8T43 := "PGL(2,7)", 8T48 := "AGL(3,2)", 9T15 := "AGL(1,9)",
  9T23 := "ASL(2,3)", 9T26 := "AGL(2,3)", 9T27 := "PSL(2,8)", 9T32 := "PGammaL(2,8)", 10T26 := "PSL(2,9)",
  10T30 := "PGL(2,9)", 10T31 := "M10", 10T35 := "PGammaL(2,9)", 11T3 := "F55", 11T4 := "F110", 11T5 := "PSL(2,11)",
  11T6 := "M11", 12T179 := "PSL(2,11)", 12T218 := "PGL(2,11)", 12T272 := "M11", 12T295 := "M12", 13T3 := "F39",
  13T4 := "F52", 13T5 := "F78", 13T6 := "F156", 13T7 := "PSL(3,3)", 14T30 := "PSL(2,13)", 14T39 := "PGL(2,13)",
  15T72 := "PSL(4,2)");

Digits := {g, n} -> List([1 .. n], i -> "0123456789abcde"[i ^ g]);
Joined := function(words)
  if words = [] then return "-"; fi;
  return JoinStringsWithSeparator(words, ",");
end;
Lengths := {g, n} -> Reversed(SortedList(CycleLengths(g, [1 .. n])));
IsGiant := {G, n} -> 2 * Size(G) >= Factorial(n);

LibraryGroup := function(n, k)
  if n = 1 then return Group(()); fi;
  return TransitiveGroup(n, k);
end;

# The fewest random elements that are found to generate the group.
DrawGenerators := function(G)
  local count, attempt, drawn;
  for count in [0 .. 8] do
    for attempt in [1 .. 60] do
      drawn := Set([1 .. count], i -> Random(source, G));
      if Size(Group(drawn, ())) = Size(G) then return drawn; fi;
    od;
  od;
  Error("no generators found");
end;

FamiliarName := function(G, n, label)
  if Size(G) = Factorial(n) then return Concatenation("S", String(n)); fi;
  if IsGiant(G, n) then return Concatenation("A", String(n)); fi;
  if IsCyclic(G) then return Concatenation("C", String(n)); fi;
  if Size(G) = 2 * n and IsDihedralGroup(G) and ForAny(G, g -> Lengths(g, n) = [n]) then
    return Concatenation("D", String(n));
  fi;
  if IsBound(familiarNames.(label)) then return familiarNames.(label); fi;
  return label;
end;

# Bit i is set if some element has the i-th partition of n, in lexicographic order, as its cycle type.
CycleTypeBits := function(G, n)
  local partitions, types;
  partitions := Set(Partitions(n));
  types := Set(ConjugacyClasses(G), class -> Lengths(Representative(class), n));
  return LowercaseString(HexStringInt(Sum(types, type -> 2 ^ (Position(partitions, type) - 1))));
end;

# [k, e] for each conjugacy class of maximal transitive subgroups: nTk, conjugated by e, lies in G.
Embeddings := function(G, n)
  local embeddings, H, k;
  embeddings := [];
  if n = 1 then return embeddings; fi;
  for H in Filtered(MaximalSubgroupClassReps(G), H -> IsTransitive(H, [1 .. n])) do
    k := TransitiveIdentification(H);
    Add(embeddings, [k, RepresentativeAction(SymmetricGroup(n), TransitiveGroup(n, k), H)]);
  od;
  SortBy(embeddings, pair -> [-pair[1], pair[2]]);
  return embeddings;
end;

Print("# The transitive groups of degree 1 to 15, written by shared-algebra/tables/transitive-groups.g.\n",
      "# Labels: Butler and McKay 1983, Royle 1987, Butler 1993, Conway, Hulpke and McKay 1998.\n",
      "# A permutation is its images, one hexadecimal digit a point. Columns: label, name, order, solvable, generators,\n",
      "# cycle types (bits), maximal transitive subgroups (number:embedding), and for a maximal subgroup of Sn or An\n",
      "# its conjugacy classes (element:size).\n");
PrintDegree := function(n)
  local count, groups, embeddings, belowGiant, k, G, label, classes;
  if n = 1 then count := 1; else count := NrTransitiveGroups(n); fi;
  groups := List([1 .. count], k -> LibraryGroup(n, k));
  embeddings := List(groups, G -> Embeddings(G, n));
  belowGiant := Union(List(Filtered([1 .. count], k -> IsGiant(groups[k], n)), k -> Set(embeddings[k], e -> e[1])));
  for k in [1 .. count] do
    G := groups[k];
    label := Concatenation(String(n), "T", String(k));
    classes := [];
    if k in belowGiant and not IsGiant(G, n) then
      classes := Set(ConjugacyClasses(G),
                     c -> Concatenation(Digits(Representative(c) ^ Random(source, G), n), ":", String(Size(c))));
    fi;
    Print(label, " ", FamiliarName(G, n, label), " ", Size(G), " ", IsSolvableGroup(G), " ",
          Joined(List(DrawGenerators(G), g -> Digits(g, n))), " ", CycleTypeBits(G, n), " ",
          Joined(List(embeddings[k], e -> Concatenation(String(e[1]), ":", Digits(e[2], n)))), " ",
          Joined(classes), "\n");
  od;
end;
Perform([1 .. 15], PrintDegree);
QUIT;
