Function Stamp(moment)
  Stamp = Year(moment) & "-" & Right("0" & Month(moment), 2) & "-" & Right("0" & Day(moment), 2)
End Function

Function Work()
  Dim drawing, released, review, turn, byDay, overdue
  Set byDay = CreateObject("Scripting.Dictionary")
  For drawing = 1 To 3000
    released = DateSerial(2015, 1, 1) + drawing Mod 900
    For turn = 1 To 4
      review = DateAdd("m", 6 * turn, released)
      byDay(Stamp(review)) = byDay(Stamp(review)) + 1
      If review < DateSerial(2017, 6, 30) Then overdue = overdue + 1
    Next
  Next
  Work = byDay.Count & " " & overdue
End Function
