Function Work()
  Dim pattern, highest, i, name, found, base, number, key, total
  Set pattern = New RegExp
  pattern.Pattern = "^([a-z]+)_(\w+)\.(\d+)$"
  pattern.IgnoreCase = True
  Set highest = CreateObject("Scripting.Dictionary")
  For i = 1 To 20000
    name = "Bolt_M" & (4 + i Mod 9) & "." & (i * 7 Mod 501)
    If i Mod 5 = 0 Then name = "Copy of " & name
    Set found = pattern.Execute(name)
    If found.Count > 0 Then
      base = UCase(found(0).SubMatches(0)) & "/" & found(0).SubMatches(1)
      number = CLng(found(0).SubMatches(2))
      If number > highest(base) Then highest(base) = number
    End If
  Next
  For Each key In highest.Keys
    total = total + highest(key)
  Next
  Work = highest.Count & " " & total
End Function
