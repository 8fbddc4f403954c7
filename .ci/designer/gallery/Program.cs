Console.Write(Checks.Gallery.Text());
