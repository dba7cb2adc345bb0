<h1>Atlas</h1>
