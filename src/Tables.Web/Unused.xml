<!-- The first load holds the library of regular expressions. Nothing asks for its non-backtracking engine, but the trimmer cannot tell. -->
<linker>
  <assembly fullname="System.Text.RegularExpressions">
    <type fullname="System.Text.RegularExpressions.Symbolic.SymbolicRegexRunnerFactory">
      <method signature="System.Void .ctor(System.Text.RegularExpressions.RegexTree,System.Text.RegularExpressions.RegexOptions,System.TimeSpan)" body="remove" />
      <method signature="System.Text.RegularExpressions.RegexRunner CreateInstance()" body="remove" />
    </type>
  </assembly>
</linker>
