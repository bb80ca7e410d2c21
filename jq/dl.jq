# Terms of a typed dl stream as nested trees. It needs jq 1.6, and dl-jq(7) describes it.
# A name that starts with an underscore is no part of the interface.

# The names that a script's own symbol has only with the mark `|`.
def _theory_names:
  [
    "true false not => and or xor = distinct ite @ select store const - + * <= < >= > div mod abs ** / $quotient",
    "$to_real $to_rat $is_rat $real_power $sqrt_real_default $sqrt_real_excess to_real to_int is_int concat bvnot",
    "bvand bvor bvxor bvnand bvnor bvxnor bvcomp bvneg bvadd bvsub bvmul bvudiv bvurem bvsdiv bvsrem bvsmod bvshl",
    "bvlshr bvashr bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge bvnego bvuaddo bvsaddo bvusubo bvssubo bvumulo",
    "bvsmulo bvsdivo ubv_to_int sbv_to_int RNE RNA RTP RTN RTZ fp fp.abs fp.neg fp.add fp.sub fp.mul fp.div fp.fma",
    "fp.sqrt fp.rem fp.roundToIntegral fp.min fp.max fp.leq fp.lt fp.geq fp.gt fp.eq fp.isNormal fp.isSubnormal",
    "fp.isZero fp.isInfinite fp.isNaN fp.isNegative fp.isPositive fp.to_real str.++ str.len str.< str.<= str.at",
    "str.substr str.prefixof str.suffixof str.contains str.indexof str.replace str.replace_all str.replace_re",
    "str.replace_re_all str.is_digit str.to_code str.from_code str.to_int str.from_int str.to_re str.in_re re.none",
    "re.all re.allchar re.++ re.union re.inter re.diff re.* re.+ re.opt re.comp re.range roundNearestTiesToEven",
    "roundNearestTiesToAway roundTowardPositive roundTowardNegative roundTowardZero"
  ] | join(" ") / " ";

def _spelt: if test("\\A[A-Za-z~!@$%^&*_+=<>.?/-][A-Za-z0-9~!@$%^&*_+=<>.?/-]*\\z") then . else "|" + . end;

# The atom for the script's own symbol of this name.
def symbol: if IN(_theory_names[]) then "|" + . else _spelt end;

# jq goes on after an error, and the stream would look whole without the record. `halt_error` is no way out:
# jq 1.6 goes on after that too, and then crashes.
def _or_fail(f):
  .at as $at
  | [try {results: [f]} catch {error: .}][0]
  | if has("results") then .results[]
    else {stmt: "error", status: 1},
      error("\(.error)\(if $at then ", in the statement at \($at[0]):\($at[1])" else "" end)")
    end;

# From flat nodes to trees

def _form: keys_unsorted[0];

def _arity: if type == "array" then .[1] elif type != "object" then 0 elif has("var") then 1 else .[_form] end;

def _atom: if type == "array" then .[0] else . end;

# The trees of a field. Each has its node, its parts, and the indices at which it starts and stops.
def _forest:
  . as $nodes
  | def tree:
      . as $start
      | [foreach range($nodes[$start] | _arity) as $_ ({stop: ($start + 1)}; .stop | tree)]
      | {node: $nodes[$start], parts: ., $start, stop: (.[-1].stop // $start + 1)};
    [{stop: 0} | recurse(.stop | select(. < ($nodes | length)) | tree)][1:];

# The index and the name of each variable that the nodes bind.
def _bindings:
  . as $nodes
  | range(length) as $i
  | $nodes[$i] | objects
  | if has("var") then {start: $i, name: .var}
    elif has("case") then range($i + 2; $i + 2 + ($nodes[$i + 1] | _arity)) | {start: ., name: ($nodes[.] | ltrimstr("|"))}
    else empty
    end;

def _has_terms: has("term") or has("terms");

def _nest:
  if .stmt == "begin" and .stage != "typed" then error("the stream must be typed, as that of dl-type is")
  elif _has_terms | not then .
  else
    # Variables are numbered through all the fields.
    [.vars, .heads, .term, .terms, .body] as $fields
    | ($fields | add // []) as $nodes
    # No two statements share an id, so a term can move from one to another.
    | ([.file, .at[0, 1], .name | values | tostring] | join(":")) as $statement
    | [$nodes | _bindings] as $bindings
    | ([range($bindings | length) | {key: "\($bindings[.].start)", value: .}] | from_entries) as $numbers
    | def id: "\($statement)#\(.)";
      def flat: $nodes[.start:.stop];
      def variable: $numbers["\(.start)"] | {name: $bindings[.].name, id: id};
      def sorted: variable + {sort: (.parts[0] | flat)};
      def term:
        def attribute:
          if .node | type == "object" then {pattern: (.parts | map(term))}
          elif .node == [":named", 1] then {named: .parts[0].node}
          else {text: .node}
          end;
        def case:
          .parts as [$pattern, $body]
          | {op: ($pattern.node | _atom | strings // null), vars: ($pattern.parts | map(variable)), body: ($body | term)};
        if .node | type == "number" then .node | {var: $bindings[.].name, id: id}
        elif .node | type != "object" then {op: (.node | _atom), args: (.parts | map(term))}
        else (.node | _form) as $form | .parts
          | if $form == "let" then
              {$form, vars: (.[:-1] | map(variable + {value: (.parts[0] | term)})), body: (.[-1] | term)}
            elif $form == "forall" or $form == "exists" or $form == "lambda" then
              {$form, vars: (.[:-1] | map(sorted)), body: (.[-1] | term)}
            elif $form == "match" then {$form, term: (.[0] | term), cases: (.[1:] | map(case))}
            elif $form == "!" then {$form, term: (.[0] | term), attributes: (.[1:] | map(attribute))}
            elif $form == "as" then {op: .[0].node, args: (.[2:] | map(term)), sort: (.[1] | flat)}
            elif $form == "with" then (.[-1] | term) + {instance: (.[:-1] | map(flat))}
            else {$form, args: map(term)}
            end
        end;
      def head:
        .parts
        | {op: .[0].node, params: [.[1:-1][] | select(.node | has("params")) | .parts[].node],
           vars: [.[1:-1][] | select(.node | has("var")) | sorted], sort: (.[-1] | flat)};
      ($nodes | _forest) as $trees
    | def field($n): ($fields[:$n] | add | length) as $start
        | [$trees[] | select(.start >= $start and .start < $start + ($fields[$n] | length))];
      if .vars then .vars = (field(0) | map(sorted)) else . end
    | if .heads then .heads = (field(1) | map(head)) else . end
    | if .term then .term = (field(2)[0] | term) else . end
    | if .terms then .terms = (field(3) | map(term)) else . end
    | if .body then .body = (field(4) | map(term)) else . end
  end;

# From trees to flat nodes

def _applied($count): if $count == 0 then . else [., $count] end;

# A scope gives the number of a variable by its id, and else by its name. New variables come before those of the
# input, so that no binder of the input takes a variable that was meant for a new one.
def _bind($variable; $number):
  . + if $variable.id then {("id " + $variable.id): $number, ("old " + $variable.name): $number}
      else {("new " + $variable.name): $number}
      end;

def _number($scope):
  (if .id then $scope["id " + .id] else $scope["new " + .var] // $scope["old " + .var] end)
  // error("the variable `\(.var)` is outside its binder");

# What comes in place of a term: its first nodes, as arrays, and tasks for the rest.
def _expand($scope):
  def term: {term: ., $scope};
  def binder($is_pattern): {vars, next: 0, body, $scope, inner: $scope, $is_pattern};
  if type != "object" then error("\(tojson) is not a term")
  elif has("var") then [_number($scope)]
  elif .op | type == "string" then
    (.args // []) as $args
    | (.instance | values | [{with: (length + 1)}] + add),
      if .sort then [{"as": ($args | length + 2)}, .op] + .sort else [.op | _applied($args | length)] end,
      ($args[] | term)
  elif .form == "match" then
    [{match: (.cases | length + 1)}], (.term | term),
    (.cases[] | (.vars | length) as $count | [{case: 2}, (.op | values | _applied($count)) // {_: 1}], binder(true))
  elif .form == "!" then
    [{"!": (.attributes | length + 1)}], (.term | term),
    (.attributes[]
      | if .pattern then [{pattern: (.pattern | length)}], (.pattern[] | term)
        elif .named then [[":named", 1], .named]
        else [.text]
        end)
  elif .form and .vars then [{(.form): (.vars | length + 1)}], binder(false)
  elif .form then [{(.form): (.args | length)}], (.args[] | term)
  else error("\(tojson) is not a term")
  end;

# The nodes for a task, whose first binding gets the number `$first`. The stack is a list of pairs, since jq would
# copy an array at each step, and would hand each node up through every level of a recursion.
def _nodes($first):
  def step:
    .count as $count | .stack as [$task, $rest] | $task
    | def push(tasks): reduce ([tasks] | reverse[]) as $task ($rest; [$task, .]);
      if type == "array" then {$count, stack: $rest, nodes: .}
      elif has("term") then {$count, stack: push(.term | _expand($task.scope))}
      elif .next == (.vars | length) then {$count, stack: push({term: .body, scope: .inner})}
      else .vars[.next] as $variable
        | {count: ($count + 1),
           nodes: (if .is_pattern then [$variable.name | _spelt] else [{var: $variable.name}] + $variable.sort end),
           stack: push(($variable.value | values | {term: ., scope: $task.scope}),
                       . + {next: (.next + 1), inner: (.inner | _bind($variable; $count))})}
      end;
  [{count: $first, stack: [., null]} | recurse(select(.stack) | step) | .nodes[]?];

def _unnest:
  def scope($first): . as $vars | reduce range(length) as $i ({}; _bind($vars[$i]; $first + $i));
  def sorted: .[] | {var: .name}, .sort[];
  def head:
    (.params | length) as $count
    | {head: (2 + ([$count, 1] | min) + (.vars | length))}, .op,
      (select($count > 0) | {params: $count}, .params[]), (.vars | sorted), .sort[];
  # Each term has the variables of its own head, if it has one.
  ([.heads[]?.vars] | if . == [] then null else . end) as $lists
  | ($lists // [.vars // []]) as $heads
  | [0, foreach $heads[] as $vars (0; . + ($vars | length))] as $firsts
  | ([.term | values] + .terms + .body) as $terms
  | [foreach range($terms | length) as $i ({count: $firsts[-1]};
      .count as $count
      | (if $lists then $i else 0 end) as $n
      | {term: $terms[$i], scope: ($heads[$n] | scope($firsts[$n]))} | _nodes($count)
      | {nodes: ., count: ($count + ([_bindings] | length))};
      .nodes)] as $flat
  | (($flat | length) - (.body | length)) as $body
  | .[if .term then "term" else "terms" end] = [$flat[:$body][][]]
  | if .body then .body = [$flat[$body:][][]] else . end
  | if .vars then .vars = [.vars | sorted] else . end
  | if .heads then .heads = [.heads[] | head] else . end;

# A record with its terms as trees.
def nest: _or_fail(_nest);

# The inverse of `nest`. The places of the subterms are dropped, since they may no longer be right.
def unnest: _or_fail(if _has_terms then _unnest | del(.pos, .moves) else . end);

# Each term of a record, as a tree.
def terms: nest | select(_has_terms) | (.term | values), .terms[]?, .body[]?;

# Trees

def _parts: .args[]?, (.vars[]?.value, .term, .cases[]?.body, .attributes[]?.pattern[]?, .body | values);

# A tree and all the terms in it, each before its parts.
def subterms: recurse(_parts);

def _one(f): [f] | if length == 1 then .[0] else error("an edit gives \(length) terms in place of one") end;

# A tree with `f` applied to each of its subterms, from the leaves up.
def map_subterms(f):
  def visit:
    def within($key): if .[$key] then . + {($key): (.[$key] | visit)} else . end;
    def each($key; g): if .[$key] then . + {($key): (.[$key] | map(g))} else . end;
    if .args then . + {args: (.args | map(visit))}
    else each("vars"; within("value")) | within("term") | each("cases"; within("body"))
      | each("attributes"; each("pattern"; visit)) | within("body")
    end
    | _one(f);
  visit;

# Records

# `f` changes a nested record. One that it leaves alone keeps its places.
def _edit(f):
  . as $old | _nest
  | if _has_terms then f | _unnest | if . == $old then . else del(.pos, .moves) end else . end;

def _each_term(f):
  if .term then .term = (.term | _one(f)) else .terms = (.terms | map(_one(f))) end
  | if .body then .body = (.body | map(_one(f))) else . end;

# A record with `f` applied to the tree of each of its terms.
def map_terms(f): _or_fail(_edit(_each_term(f)));

# A record with the function, constant, constructor, selector or label `$old` called `$new`.
def rename($old; $new):
  ($old | symbol) as $from | ($new | symbol) as $to
  | def name: if . == $old then $new else . end;
    def atom:
      if . == $from or . == "|" + $old then $to
      elif . == "(_ is \($old))" or . == "(_ is |\($old)|)" then "(_ is |\($new)|)"
      else .
      end;
    def op: if .op then . + {op: (.op | atom)} else . end;
    def term:
      if .cases then .cases |= map(op)
      elif .attributes then .attributes |= map(if .named then .named |= atom else . end)
      else op
      end;
    def constructors:
      [_forest[].parts[] | select(.node | type != "object") | .start] as $starts
      | reduce $starts[] as $i (.; .[$i] |= if type == "array" then .[0] |= atom else atom end);
    _or_fail(
      if .stmt == "declare-datatypes" then
        .datatypes |= (constructors | map(if type == "object" and has("var") then .var |= name else . end))
      elif .stmt == "unchecked" then error("a command that is not checked may mention any symbol")
      else
        if .name and (.stmt | test("^(declare|define)-(?!sort)")) then .name |= name else . end
        | _edit(_each_term(map_subterms(term)) | if .heads then .heads |= map(op) else . end)
      end);
