Dim depth, deepest

Class Level
  Private Sub Class_Initialize
    depth = depth + 1
    If depth > deepest Then deepest = depth
  End Sub
  Private Sub Class_Terminate
    depth = depth - 1
  End Sub
End Class

Function MassOf(size)
  Dim guard, child, sum
  Set guard = New Level
  sum = size * 0.25
  For child = 1 To size - 1
    sum = sum + MassOf(child)
  Next
  MassOf = sum
End Function

Function Work()
  Dim mass
  mass = MassOf(17)
  Work = CLng(mass) & " " & deepest & " " & depth
End Function
