from linear_bearing_wb.gui import workbench

workbench.register()
