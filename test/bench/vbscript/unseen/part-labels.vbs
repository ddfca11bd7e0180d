Function Pad(text, width)
  Pad = Left(text & Space(width), width)
End Function

Function Work()
  Dim i, line, report, seen, key, total
  Set seen = CreateObject("Scripting.Dictionary")
  For i = 1 To 20000
    key = "PN-" & Right("00000" & (i * 37 Mod 4000), 5)
    If Not seen.Exists(key) Then seen.Add key, 0
    seen(key) = seen(key) + 1
    line = Pad(key, 12) & ";" & i & ";" & (i / 8) & ";" & vbCrLf
    If InStr(1, line, "pn-001", vbTextCompare) > 0 Then report = report & line
  Next
  For Each key In seen.Keys
    total = total + seen(key) * CLng(Mid(key, 4))
  Next
  Work = Len(report) & " " & total
End Function
