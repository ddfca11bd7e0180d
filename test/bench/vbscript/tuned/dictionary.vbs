Function Work()
  Dim counts, keys(79999), i, key, total
  Set counts = CreateObject("Scripting.Dictionary")
  For i = 0 To UBound(keys)
    keys(i) = "K" & ((i * 31) Mod 5000)
  Next
  For i = 0 To UBound(keys)
    If counts.Exists(keys(i)) Then
      counts.Item(keys(i)) = counts.Item(keys(i)) + 1
    Else
      counts.Add keys(i), 1
    End If
  Next
  For Each key In counts.Keys
    total = total + counts.Item(key) * Len(key)
  Next
  Work = total
End Function
