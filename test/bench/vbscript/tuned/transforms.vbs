Function Turn(angle)
  Dim m(2, 2)
  m(0, 0) = Cos(angle): m(0, 1) = -Sin(angle): m(0, 2) = 0
  m(1, 0) = Sin(angle): m(1, 1) = Cos(angle): m(1, 2) = 0
  m(2, 0) = 0: m(2, 1) = 0: m(2, 2) = 1
  Turn = m
End Function

Function Apply(m, v)
  Dim result(2), row
  For row = 0 To 2
    result(row) = m(row, 0) * v(0) + m(row, 1) * v(1) + m(row, 2) * v(2)
  Next
  Apply = result
End Function

Function Cross(a, b)
  Cross = Array(a(1) * b(2) - a(2) * b(1), a(2) * b(0) - a(0) * b(2), a(0) * b(1) - a(1) * b(0))
End Function

Function Work()
  Dim i, point, rotation, normal, area
  point = Array(10, 0, 1)
  For i = 1 To 15000
    rotation = Turn(i / 1000)
    normal = Cross(point, Apply(rotation, point))
    area = area + Sqr(normal(0) ^ 2 + normal(1) ^ 2 + normal(2) ^ 2) / 2
  Next
  Work = CLng(area)
End Function
