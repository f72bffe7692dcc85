# Writes the structure of each transitive group of degree 1 to 15. From the project's root:
#
#   gap -q shared-jobs/tables/group-structures.g \
#     > shared-jobs/src/main/resources/dev/noether/internal/jobs/galois/group-structures.txt
#
# A group is described by the first that fits: its invariant factors, a name, a wreath product, a direct product,
# an extension of a normal subgroup that is abelian or the socle.

SetPrintFormattingStatus("*stdout*", false);
SetInfoLevel(InfoPerformance, 0);
SetInfoLevel(InfoWarning, 0);

rows := List(Filtered(SplitString(StringFile(
  "shared-algebra/src/main/resources/dev/noether/algebra/group/internal/transitive-groups.txt"), "\n"),
  line -> line[1] <> '#'), line -> SplitString(line, " "));
FromDigits := digits -> PermList(List(digits, c -> Position("0123456789abcde", c)));
GroupOfRow := row -> Group(List(Filtered(SplitString(row[5], ","), w -> w <> "-"), FromDigits), ());

named := List(Filtered(rows, row -> row[2] <> row[1]), row -> [row[2], GroupOfRow(row)]);
Append(named, [["Dic3", SmallGroup(12, 1)],
  ["SL(2,3)", SL(2, 3)], ["GL(2,3)", GL(2, 3)], ["GL(2,4)", GL(2, 4)], ["He3", SmallGroup(27, 3)],
  ["AGammaL(1,8)", TransitiveGroup(8, 36)], ["AGammaL(1,9)", TransitiveGroup(9, 19)],
  ["PSU(3,2)", TransitiveGroup(9, 14)]]);

AreIsomorphic := function(G, H)
  if Size(G) <> Size(H) or AbelianInvariants(G) <> AbelianInvariants(H) then return false; fi;
  if IdGroupsAvailable(Size(G)) then return IdGroup(G) = IdGroup(H); fi;
  return IsomorphismGroups(G, H) <> fail;
end;

Bracketed := function(text)
  if ' ' in text then return Concatenation("(", text, ")"); fi;
  return text;
end;

# Equal factors become a power.
DirectText := function(factors)
  if Length(factors) = 1 then return factors[1]; fi;
  return JoinStringsWithSeparator(List(DuplicateFreeList(factors), function(factor)
    if Number(factors, other -> other = factor) = 1 then return Bracketed(factor); fi;
    return Concatenation(Bracketed(factor), "^", String(Number(factors, other -> other = factor)));
  end), " x ");
end;

CyclicFactors := G -> List(Filtered(ElementaryDivisorsMat(DiagonalMat(Concatenation(AbelianInvariants(G), [1]))),
  d -> d > 1), d -> Concatenation("C", String(d)));

# The name of a transitive group whose name tells its action, or fail.
ActionName := function(G, n)
  local label, row;
  label := Concatenation(String(n), "T", String(TransitiveIdentification(G)));
  row := First(rows, row -> row[1] = label);
  if n <= 3 and IsCyclic(G) then return Concatenation("C", String(n)); fi;
  if row[2] = label or row[2] in ["PSL(2,5)", "PGL(2,5)"] then return fail; fi;
  return row[2];
end;

WreathText := function(G)
  local block, blocks, names, inside, top;
  for block in AllBlocks(G) do
    blocks := Orbit(G, block, OnSets);
    inside := Action(Stabilizer(G, block, OnSets), block);
    top := Action(G, blocks, OnSets);
    names := [ActionName(inside, Length(block)), ActionName(top, Length(blocks))];
    if Size(G) = Size(inside) ^ Length(blocks) * Size(top) and not fail in names then
      return JoinStringsWithSeparator(names, " wr ");
    fi;
  od;
  return fail;
end;

DeclareGlobalFunction("Describe");

ExtensionText := function(G)
  local kernels, split, sign, texts;
  kernels := Filtered(NormalSubgroups(G), N -> Size(N) > 1 and IsAbelian(N));
  if kernels = [] then kernels := [Socle(G)]; fi;
  split := Filtered(kernels, N -> ComplementClassesRepresentatives(G, N) <> []);
  sign := " . ";
  if split <> [] then kernels := split; sign := " : "; fi;
  SortBy(kernels, N -> -Size(N));
  texts := List(kernels{[1 .. Minimum(3, Length(kernels))]},
    N -> Concatenation(Bracketed(Describe(N)), sign, Bracketed(Describe(G / N))));
  SortBy(texts, text -> [Length(text), text]);
  return texts[1];
end;

InstallGlobalFunction(Describe, function(G)
  local entry, factors, others;
  if IsTrivial(G) then return "C1"; fi;
  if IsAbelian(G) then return DirectText(CyclicFactors(G)); fi;
  entry := First(named, entry -> AreIsomorphic(G, entry[2]));
  if entry <> fail then return entry[1]; fi;
  factors := DirectFactorsOfGroup(G);
  if Length(factors) = 1 then return ExtensionText(G); fi;
  others := Filtered(factors, F -> not IsAbelian(F));
  SortBy(others, Size);
  return DirectText(Concatenation(
    CyclicFactors(Subgroup(G, Concatenation(List(Filtered(factors, IsAbelian), GeneratorsOfGroup)))),
    List(others, Describe)));
end);

PrintRow := function(row)
  local G, text;
  G := GroupOfRow(row);
  text := fail;
  if not IsAbelian(G) and not ForAny(named, entry -> AreIsomorphic(G, entry[2])) then text := WreathText(G); fi;
  if text = fail then text := Describe(G); fi;
  Print(row[1], " ", text, "\n");
end;

Print("# The structure of each transitive group, written by shared-jobs/tables/group-structures.g.\n");
Perform(rows, PrintRow);
QUIT;
