Function IsWorkday(day1)
  IsWorkday = Weekday(day1, vbMonday) <= 5 And Not (Month(day1) = 12 And Day(day1) >= 24)
End Function

Function AfterWorkdays(ByVal day1, ByVal count)
  Do While count > 0
    day1 = day1 + 1
    If IsWorkday(day1) Then count = count - 1
  Loop
  AfterWorkdays = day1
End Function

Function Work()
  Dim order, placed, due, perMonth(12), late
  For order = 1 To 3000
    placed = DateSerial(2020 + order Mod 5, 1 + order Mod 12, 1 + order Mod 28)
    due = AfterWorkdays(placed, 3 + order Mod 15)
    perMonth(Month(due)) = perMonth(Month(due)) + 1
    If Year(due) > Year(placed) Or due - placed > 20 Then late = late + 1
  Next
  Work = late & " " & perMonth(1) & " " & perMonth(7)
End Function
