Function Work()
  Dim i, share, failures, sum
  On Error Resume Next
  For i = 1 To 200000
    share = 100 \ (i Mod 10)
    If Err.Number <> 0 Then
      failures = failures + 1
      Err.Clear
    Else
      sum = sum + share
    End If
  Next
  Work = failures & " " & sum
End Function
