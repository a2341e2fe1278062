"""Writes the workbooks of the Import-SeisTable tests into the current folder, with openpyxl and xlwt."""
import datetime
import re
import zipfile

import openpyxl
import xlwt

book = openpyxl.Workbook()
sheet = book.active
sheet.title = 'Каталог'
sheet.append(['Каталог координат'])
sheet.append([])
sheet.append(['Профиль', 'ПВ', 'Координаты', None, 'Высота', 'Дата', 'Время', 'Бригада'])
sheet.append([None, None, 'X', 'Y'])
sheet.append([None, None, 'м', 'м', 'м'])
sheet.append([199, 101, 6790000.5, 414000.25, 112.125, datetime.date(1998, 2, 10), datetime.time(7, 12, 45), '#N/A'])
sheet.append([None, 102, 6790025.5, '414 025,75', 113, datetime.date(1998, 2, 11), datetime.time(7, 13), 'вторая'])
sheet.append([])
sheet.append(['Итого', 2])
sheet['A6'].number_format = '0000'
for cells in 'A1:H1', 'C3:D3', 'A3:A4', 'B3:B4', 'E3:E4', 'A6:A7':
    sheet.merge_cells(cells)
names = book.create_sheet('Имена')
names.append(['Старое имя', 'Новое имя'])
names.append([599822, 'RU-599830'])
book.save('points.xlsx')

book = openpyxl.Workbook()
book.active.append(['Line', 'Elevation'])
book.active.append(['A', datetime.date(2024, 5, 12)])
book.save('dated.xlsx')

book = openpyxl.Workbook()
book.active['A1'] = 'Line'
book.active['XFD1048576'] = 1
book.save('sparse.xlsx')

with zipfile.ZipFile('packed.xlsx', 'w', zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
    archive.writestr('xl/sharedStrings.xml', bytes(201 << 20))

with zipfile.ZipFile('dated.xlsx') as whole, zipfile.ZipFile('sheetless.xlsx', 'w') as archive:
    for name in whole.namelist():
        archive.writestr(name, re.sub(rb'<sheet .*?/>', b'', whole.read(name)))

book = xlwt.Workbook()
sheet = book.add_sheet('Скорости')
for row, cells in enumerate([['CDP', 'T0, с', 'VRMS, км/с'], [101, 0.5, 1.85], [101, 1.113, 2.2]]):
    for column, cell in enumerate(cells):
        sheet.write(row, column, cell)
book.save('picks.xls')
