Function Filled(template, values, field)
  Dim text, found
  text = template
  For Each found In field.Execute(template)
    If values.Exists(found.Value) Then text = Replace(text, found.Value, values(found.Value))
  Next
  Filled = text
End Function

Function Work()
  Dim field, values, sheet, title, length
  Set field = New RegExp
  field.Pattern = "%[A-Z]+%"
  field.Global = True
  Set values = CreateObject("Scripting.Dictionary")
  For sheet = 1 To 8000
    values("%NUMBER%") = "DRW-" & (1000 + sheet)
    values("%SHEET%") = CStr(1 + sheet Mod 9)
    values("%SCALE%") = "1:" & (1 + sheet Mod 5)
    title = Filled("%NUMBER% sheet %SHEET%, scale %SCALE%, by %AUTHOR%", values, field)
    length = length + Len(title) + InStr(title, "scale")
  Next
  Work = length
End Function
